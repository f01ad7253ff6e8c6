"""Page images to readings. It knows no database, no student and no right answer.

Only `findings` can be imported without the extra `scan`.
"""
