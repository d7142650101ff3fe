"""The smallest Streamlit app."""

import streamlit as st

st.write("Hello")
