// The text of an attachment's fields and text boxes, each on a page of the size of its box.
// `frpcalc/report/attached/lettering.py` writes boxes.json.

#set text(top-edge: 0.8em, bottom-edge: -0.2em, ligatures: false, overhang: false)
#set par(leading: 0.12em)

// The text at its own size, or else at the largest size at which all of it fits.
#let fitted(item, width, height) = context {
  let body = item.text.join(linebreak())
  let in-cells = item.text.len() == 1 and item.text.first().clusters().len() <= item.cells
  if in-cells {
    body = item.text.first().clusters().map(it => box(width: width / item.cells, align(center, it))).join()
  }
  let padding = if in-cells { 0pt } else { calc.min(2pt, width / 10) }
  let (width, height) = (width - 2 * padding, height - calc.min(2pt, height / 10))
  // A line is broken only between words, so its longest word must fit.
  let unbroken = if item.wraps { item.text.join(" ").split(" ").join(linebreak()) } else { body }
  let fits(size) = (
    measure(text(size, unbroken)).width <= width + 0.01pt
      and measure(text(size, body), width: width + 0.02pt).height <= height
  )
  let size = item.size * 1pt
  while size > 0.5pt and not fits(size) { size *= 0.95 }
  let side = if item.align == 1 { center } else if item.align == 2 { right } else { left }
  let ink = rgb(..item.colour.map(part => calc.clamp(part, 0, 1) * 100%))
  place(center + horizon, block(width: width + 0.02pt, height: height, {
    align(side + if item.wraps { top } else { horizon }, text(size, fill: ink, body))
  }))
}

#for item in json("boxes.json") {
  let (width, height) = item.box.map(side => calc.max(side, 3) * 1pt)
  page(width: width, height: height, margin: 0pt, fill: none, {
    let (along, across) = if item.angle in (90, 270) { (height, width) } else { (width, height) }
    place(center + horizon, rotate(-item.angle * 1deg, reflow: true, {
      block(width: along, height: across, fitted(item, along, across))
    }))
  })
}
