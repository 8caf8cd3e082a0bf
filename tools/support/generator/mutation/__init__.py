"""These modules add code to a program without changing what it does. mutator.py applies them."""
