"""The physics: SI numbers in, SI numbers out. No text, no units library, no I/O."""
