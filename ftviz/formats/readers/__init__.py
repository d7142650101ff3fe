"""One reader a family of formats. Each turns text into `Records`, or raises InputError."""
