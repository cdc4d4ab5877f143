decimal_mark: "."
list_separator: ","
