name = "First look"
description = "Sets 2 tuning values, exported from Rookery."
author = "Rookery"
version = "1.0"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
