name = "First look"
description = "Sets 3 tuning values, exported from Rookery."
author = "Rookery"
version = "1.0.42661"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
