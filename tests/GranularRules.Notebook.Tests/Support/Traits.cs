// Nearly every test here starts a kernel, Jupyter or a browser, so the quick loop leaves out the whole project.
[assembly: Trait("Category", "Slow")]
