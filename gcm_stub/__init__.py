"""A tidally locked shell with prescribed winds, which shows how a model hosts relaxkernel.

``model.py`` is the pattern to copy. Run it with ``python -m gcm_stub``.
"""
