"""What a given noise predicts, before any record is measured."""
