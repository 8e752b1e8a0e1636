# conda env create -f environment.yml. Made from pyproject.toml by docs/refresh.py.
name: frpcalc
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - pip:
      - babel>=2.17
      - filelock>=3.24
      - handcalcs>=1.11,<1.12
      - ipykernel>=6.29
      - ipython>=8.18,<10
      - ipywidgets>=8.1,<9
      - jinja2>=3.1
      - jsonschema>=4.23
      - jupyterlab>=4.4,<5
      - lxml>=5
      - matplotlib>=3.9
      - nbconvert>=7.16,<8
      - nbformat>=5.10,<6
      - numpy>=2.0
      - openpyxl>=3.1,<3.2
      - papermill>=2.7,<3
      - pikepdf>=9.10
      - pillow>=10.0.1
      - pint>=0.25,<0.26
      - pypandoc-binary>=1.17,<1.18
      - pypdfium2>=5
      - python-calamine>=0.6
      - pyyaml>=6.0.1
      - rich>=13.9
      - ruamel.yaml>=0.18
      - typer>=0.19,<0.30
      - typst>=0.15.2,<0.16
      - --editable .
