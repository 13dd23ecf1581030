"""Writes the workbooks beside this file from made-up data, with openpyxl and pandas."""

import datetime
from pathlib import Path

import openpyxl
import pandas as pd
from openpyxl.utils.datetime import CALENDAR_MAC_1904

here = Path(__file__).parent

customers = pd.DataFrame({"customer": ["c1", "c2", "c3"], "age": [23, 35, 23], "city": ["Oslo", "Rome", "Rome"]})
products = pd.DataFrame({"product": ["p1", "p2"], "price": [1.5, 12]})
buys = pd.DataFrame({"customer": ["c1", "c1", "c3"], "product": ["p1", "p2", "p2"], "rating": [5, 4, 4]})

with pd.ExcelWriter(here / "pandas.xlsx") as book:
    customers.to_excel(book, sheet_name="customers")
    products.to_excel(book, sheet_name="products")
    buys.to_excel(book, sheet_name="buys")
    buys.pivot(index="customer", columns="product", values=["rating"]).to_excel(book, sheet_name="pivot")
    pd.crosstab(buys["customer"], buys["product"], margins=True).to_excel(book, sheet_name="margins")
    pd.get_dummies(buys.set_index("customer")["product"], prefix="bought").to_excel(book, sheet_name="dummies")
    joined = customers.merge(buys, how="left").merge(products, how="left")
    joined.set_index(["customer", "product"]).to_excel(book, sheet_name="joined")

for name, iso_dates, epoch in [("openpyxl", False, None), ("iso-dates", True, None), ("1904", False, CALENDAR_MAC_1904)]:
    book = openpyxl.Workbook(iso_dates=iso_dates)
    book.epoch = epoch or book.epoch
    book.active.append(["customer", "x", "member", "share"])
    book.active.append(["c1", datetime.date(2024, 1, 31), True, 0.1 + 0.2])
    book.active.append(["c3", datetime.datetime(2024, 2, 1, 6, 30), False, 12])
    book.save(here / f"{name}.xlsx")
