//! What differs between operating systems, for the layer.
