-- A section called "Implementation" is folded, so that a chapter reads as its method alone.
function Pandoc(page)
  if not quarto.doc.is_format("html") then
    return nil
  end
  local blocks, folded = pandoc.Blocks({}), nil
  local function close()
    if folded then
      blocks:insert(pandoc.RawBlock("html", "<details><summary>How the code does it (paste this too, to run what follows)</summary>"))
      blocks:insert(pandoc.Div(folded, { class = "implementation" }))
      blocks:insert(pandoc.RawBlock("html", "</details>"))
      folded = nil
    end
  end
  for _, block in ipairs(page.blocks) do
    if block.t == "Header" and block.level <= 2 then
      close()
      blocks:insert(block)
      folded = block.identifier == "implementation" and pandoc.Blocks({}) or nil
    else
      (folded or blocks):insert(block)
    end
  end
  close()
  page.blocks = blocks
  return page
end
