"""The drawing kit: plain geometry, layout, axes and colours, and the back ends that write them."""
