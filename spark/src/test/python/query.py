"""For spark-submit: a search as a query, and a look at the Parquet that a batch wrote."""

import json
import sys

from pyspark.sql import SparkSession
from pyspark.sql.types import StringType

spark = SparkSession.builder.getOrCreate()
spark.udf.registerJavaFunction("crunode", "org.crunode.spark.JobFunction", StringType())
search = spark.sql("""
    SELECT crunode(to_json(named_struct(
      'job', 'count', 'id', id, 'field', '2^61-1', 'curve', array(-3, id)))) AS answer
    FROM range(3, 43)""")
stored = spark.read.parquet(sys.argv[1]).orderBy("number")
print(json.dumps([[row.answer for row in rows.collect()] for rows in (search, stored)]))
