"""From the bytes of a CSV file or workbook to cells, and back."""
