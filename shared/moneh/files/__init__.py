"""Files as people save them: any common encoding, separator and spelling gives the same result, or a reason."""
