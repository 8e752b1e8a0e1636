"""PDFs with markups, fields and layers, as programs other than frpcalc write them."""

import io

import pikepdf
from pikepdf import Array, Dictionary, Name

WIDTH, HEIGHT = 400, 300
HELVETICA = {"/Type": Name.Font, "/Subtype": Name.Type1, "/BaseFont": Name.Helvetica}
RED_SQUARE = b"1 0 0 rg 0 0 50 50 re f"


class Sample:
    """A PDF of one page, on which a markup is by default in the square from (100, 100) to (150, 150)."""

    def __init__(self, content=b"", **entries):
        self.pdf = pikepdf.new()
        self.page = self.pdf.add_blank_page(page_size=(WIDTH, HEIGHT)).obj
        self.page.Contents = self.pdf.make_stream(b"BT /F 14 Tf 20 270 Td (Certificate) Tj ET\n" + content)
        self.page.Resources = Dictionary(Font=Dictionary(F=Dictionary(HELVETICA)), Properties=Dictionary())
        self.page.Annots = Array()
        for key, value in entries.items():
            self.page[f"/{key}"] = value

    def drawing(self, content=RED_SQUARE, **entries):
        return self.pdf.make_stream(content, **{"Subtype": Name.Form, "BBox": [0, 0, 50, 50], **entries})

    def markup(self, kind, **entries):
        entries = {"Type": Name.Annot, "Subtype": Name(f"/{kind}"), "Rect": [100, 100, 150, 150], "F": 4, **entries}
        self.page.Annots.append(markup := self.pdf.make_indirect(Dictionary(**entries)))
        return markup

    def stamp(self, **entries):
        return self.markup("Stamp", **{"AP": Dictionary(N=self.drawing()), **entries})

    def field(self, kind="Tx", **entries):
        if "/AcroForm" not in self.pdf.Root:
            fonts = Dictionary(Font=Dictionary(F=Dictionary(HELVETICA)))
            self.pdf.Root.AcroForm = Dictionary(Fields=Array(), DA="/F 14 Tf 0 g", DR=fonts)
        fields = self.pdf.Root.AcroForm.Fields
        fields.append(widget := self.markup("Widget", FT=Name(f"/{kind}"), T=f"f{len(fields)}", **entries))
        return widget

    def layer(self, name, shown):
        if "/OCProperties" not in self.pdf.Root:
            self.pdf.Root.OCProperties = Dictionary(OCGs=Array(), D=Dictionary(ON=Array(), OFF=Array()))
        layer = self.pdf.make_indirect(Dictionary(Type=Name.OCG, Name=name))
        self.pdf.Root.OCProperties.OCGs.append(layer)
        self.pdf.Root.OCProperties.D["/ON" if shown else "/OFF"].append(layer)
        self.page.Resources.Properties[f"/{name}"] = layer
        return layer

    def data(self):
        self.pdf.save(output := io.BytesIO(), deterministic_id=True)
        return output.getvalue()
