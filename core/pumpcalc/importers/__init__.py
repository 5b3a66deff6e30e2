"""Tables and files to rows.

bytes -> `files` (by way of `text`, `delimited` or `workbook`) -> sheets -> `layout` and `series`, or
`epanet` -> the curves on offer -> `curve`, which applies the user's choices and has `checks` judge them.
"""
