-- Reads a cell's Markdown or HTML into pandoc's tree, and keeps only its text and structure: no raw markup and
-- no attribute is left, so nothing in a cell can load a file, run in a browser or become Typst code.

local function set(words)
  local found = {}
  for word in words:gmatch("[^ \t\r\n]+") do found[word] = true end
  return found
end

-- What a page can show and a document cannot.
local LIVE = set "applet audio canvas embed iframe input object script select video"
local ELEMENTS = set [[a abbr address article aside b big blockquote body br button caption center cite code col
  colgroup dd del details div dl dt em figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header hr html i img
  ins kbd label li link main mark math meta mfrac mi mn mo mroot mrow msqrt msub msubsup msup mtext nav ol option p pre
  q s samp section small source span strike strong style sub summary sup table tbody td tfoot th thead tr tt u ul var]]
local ROOM = 100 -- the characters that fit across a table

local function rows_of(tbl)
  local rows = pandoc.List(tbl.head.rows):clone()
  for _, body in ipairs(tbl.bodies) do rows = rows .. body.head .. body.body end
  return rows .. tbl.foot.rows
end

-- Where each cell stands, as grid[row][column] = {cell, top, left}, and the longest word of each column.
local function laid_out(rows)
  local grid, widths = {}, {}
  for y = 1, #rows do grid[y] = {} end
  for y, row in ipairs(rows) do
    local x = 1
    for _, cell in ipairs(row.cells) do
      while grid[y][x] do x = x + 1 end
      local place = { cell = cell, top = y, left = x }
      for down = y, math.min(#rows, y + cell.row_span - 1) do
        for across = x, x + cell.col_span - 1 do grid[down][across] = place end
      end
      -- Not %S, which in a Windows locale cuts a no-break space in two.
      for word in pandoc.utils.stringify(cell.contents):gmatch("[^ \t\r\n]+") do
        widths[x] = math.max(widths[x] or 0, math.min(utf8.len(word), 25) // cell.col_span)
      end
    end
  end
  return grid, widths
end

-- The table anew, with some of its columns.
local function band(tbl, grid, columns, heads)
  local head, body, specs = {}, {}, {}
  for y, places in ipairs(grid) do
    local cells = {}
    for n, x in ipairs(columns) do
      local place = places[x]
      if not place then
        cells[#cells + 1] = pandoc.Cell {}
      elseif place.top == y and place ~= places[columns[n - 1]] then
        local across = #columns:filter(function(other) return places[other] == place end)
        local down = math.min(place.cell.row_span, (y <= heads and heads or #grid) - y + 1)
        cells[#cells + 1] = pandoc.Cell(place.cell.contents, "AlignDefault", down, across)
      end
    end
    table.insert(y <= heads and head or body, pandoc.Row(cells))
  end
  for n, x in ipairs(columns) do specs[n] = { tbl.colspecs[x][1] } end
  local bodies = { { attr = pandoc.Attr(), body = body, head = {}, row_head_columns = 0 } }
  return pandoc.Table(tbl.caption, specs, pandoc.TableHead(head), bodies, pandoc.TableFoot())
end

-- A table too wide for the page goes on below, with the columns that name its rows repeated.
local function banded(tbl)
  local grid, widths = laid_out(rows_of(tbl))
  local names = math.max(1, math.min(3, tbl.bodies[1] and tbl.bodies[1].row_head_columns or 1))
  local bands, columns, used = pandoc.List(), pandoc.List(), 0
  for x = 1, #tbl.colspecs do
    local width = (widths[x] or 0) + 2.5
    if used + width > ROOM and #columns > names then
      bands:insert(band(tbl, grid, columns, #tbl.head.rows))
      columns, used = columns:filter(function(it) return it <= names end), 0
      for _, kept in ipairs(columns) do used = used + (widths[kept] or 0) + 2.5 end
    end
    columns:insert(x)
    used = used + width
  end
  if #columns > 0 then bands:insert(band(tbl, grid, columns, #tbl.head.rows)) end
  return bands
end

return function(options)
  local cell, about

  -- Puts back the signs that `as_typed.py` kept from the parser.
  local function signs(text)
    return (text:gsub("\u{E001}(%d+)\u{E003}", function(code) return utf8.char(tonumber(code)) end))
  end
  local function typed(text)
    return (signs(text):gsub("\u{E002}(%d+)\u{E003}", function(n) return cell.typed[n + 1] end))
  end
  local function tag_of(element) return (element.text:match("^%s*</?(%a[%w-]*)") or ""):lower() end
  local function dropped(element)
    local tag = tag_of(element)
    if LIVE[tag] and not about.lost:includes(tag) then about.lost:insert(tag) end
    return {}
  end
  local function content(element) return element.content end

  local safe = {
    Str = function(e) return pandoc.Str(signs(e.text)) end,
    RawInline = dropped,
    RawBlock = dropped,
    Div = content,
    Span = content,
    Figure = function(e) return e.content .. e.caption.long end,
    Header = function(e) return pandoc.Header(e.level, e.content) end,
    Code = function(e) return pandoc.Code(typed(e.text)) end,
    CodeBlock = function(e) return pandoc.CodeBlock(typed(e.text)) end,
    Table = banded,
    Link = function(e)
      local external = e.target:match("^https?://.") or e.target:match("^mailto:.")
      return external and pandoc.Link(e.content, typed(e.target)) or e.content
    end,
    Math = function(e)
      about.found:insert { latex = signs(e.text), displayed = e.mathtype == "DisplayMath" }
      return pandoc.Str("\u{E002}" .. #cell.typed + #about.found - 1 .. "\u{E003}")
    end,
    Image = function(e)
      local caption = pandoc.utils.stringify(e.caption)
      about.pictures:insert { address = typed(e.src), caption = caption, width = e.attributes.width or "" }
      return pandoc.Str("\u{E004}" .. #about.pictures - 1 .. "\u{E003}")
    end,
  }

  -- With raw_html pandoc does not follow an iframe, and with an empty list of files it can open nothing.
  local function from_html(text)
    text = text:gsub("<(/?)[Mm][Aa][Ii][Nn]%f[%W]", "<%1div") -- pandoc would keep nothing else
    return pandoc.read(text, "html+raw_html", nil, {})
  end

  local function from_markdown(text)
    local has_html = false
    -- A word in angle brackets, such as <name>, is text.
    local function sort(element, wrap)
      local tag = tag_of(element)
      if tag ~= "" and not ELEMENTS[tag] and not LIVE[tag] then return wrap(pandoc.Str(element.text)) end
      has_html = true
    end
    local document = pandoc.read(text .. "\n", "commonmark+pipe_tables+strikeout+smart"):walk {
      RawInline = function(e) return sort(e, function(inline) return inline end) end,
      RawBlock = function(e) return sort(e, function(inline) return pandoc.Para { inline } end) end,
    }
    return has_html and from_html(pandoc.write(document, "html", options)) or document
  end

  -- The blocks, and what they hold: the names of the elements that were left out, formulas and pictures.
  return function(given)
    cell, about = given, { lost = pandoc.List(), found = pandoc.List(), pictures = pandoc.List() }
    return (cell.html and from_html or from_markdown)(cell.source).blocks:walk(safe), about
  end
end
