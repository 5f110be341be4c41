import gc
import sys

from .cli import main

# Results are many small objects without cycles, which the collector would search again and again.
gc.disable()
sys.exit(main(sys.argv[1:]))
