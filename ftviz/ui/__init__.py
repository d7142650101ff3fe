"""The Streamlit app. Internal."""
