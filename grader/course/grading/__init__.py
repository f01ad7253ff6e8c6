"""After the exam: answers come in, the ledger keeps their marks, and people review them."""
