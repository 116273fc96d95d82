"""The call page, the console and the page that signs in to them."""
