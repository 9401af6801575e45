"""Reading what other programs print and save. `document.read` is the way in."""
