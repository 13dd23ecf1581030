# The Jupyter front ends that the tests drive:
#   micromamba create -f environment.yml && micromamba activate granular
name: granular
channels:
  - conda-forge
  - nodefaults
dependencies:
  - jupyterlab=4.6
  - notebook=7
  - nbconvert-core=7
  - papermill=2.7
  - jupyter_kernel_test=0.7
  - psutil
