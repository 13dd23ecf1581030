"""Writes the Parquet files of ParquetTests with pandas and PyArrow. The data is made up."""
import datetime
import decimal

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

customers = pd.DataFrame({"customer": ["c1", "c2", "c3"], "age": [23, 35, 23], "city": pd.Categorical(["Oslo", "Rome", "Rome"])})
customers.to_parquet("pandas.parquet", row_group_size=2)
customers.set_axis([7, 2, 5]).to_parquet("pandas-rows.parquet", compression="gzip")
customers.set_index("customer").to_parquet("pandas-index.parquet", compression="zstd")

pq.write_table(pa.table({
    "customer": ["c1", "c2", "c3"],
    "whole": pa.array([2**53 + 1, None, -4], pa.int64()),
    "unsigned": pa.array([2**32 - 1, 0, None], pa.uint32()),
    "single": pa.array([0.1, float("nan"), None], pa.float32()),
    "money": pa.array([decimal.Decimal("12.50"), None, decimal.Decimal("-0.05")], pa.decimal128(9, 2)),
    "yes": [True, None, False],
    "day": [datetime.date(2024, 1, 31), None, datetime.date(1969, 12, 31)],
    "nanos": pa.array([datetime.datetime(2024, 1, 31, 14, 30), None, None], pa.timestamp("ns")),
    "zoned": pa.array([datetime.datetime(2024, 1, 31, 14, 30), None, None], pa.timestamp("us", "Europe/Oslo")),
    "tags": [["a", "b|c"], [], None],
    "text": ["Köln", "", None],
}), "types.parquet")
pq.write_table(pa.table({"customer": ["c1"], "address": [{"city": "Oslo"}]}), "nested.parquet")
