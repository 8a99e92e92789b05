"""The commands. They start without loading Qt. The flags are public; these modules are private."""
