"""This program has one op. It follows the paper, and so accepts an empty last column (M3)."""

import json
import sys

from dyckmatrix import get_dyck_word

for line in sys.stdin:
    request = json.loads(line)
    reply = {"unsupported": True}
    if request["op"] == "matrix_to_word":
        try:
            reply = {"output": str(get_dyck_word(request["input"]))}
        except ValueError as error:
            reply = {"error": str(error)}
    print(json.dumps({"id": request["id"], **reply}))
