-- A chapter reads as its method alone: its "Implementation" is folded, and so are those of its
-- "Checks" that show nothing.
local function folded(summary, blocks)
  return {
    pandoc.RawBlock("html", "<details><summary>" .. summary .. "</summary>"),
    pandoc.Div(blocks, { class = "implementation" }),
    pandoc.RawBlock("html", "</details>"),
  }
end

local function has_class(blocks, wanted)
  local found = false
  pandoc.Blocks(blocks):walk({
    Div = function(div) found = found or div.classes:includes(wanted) end,
  })
  return found
end

-- A check is some prose with the cells that follow it.
local function each_check(blocks)
  local checks, after_code = {}, true
  for _, block in ipairs(blocks) do
    local code = has_class({ block }, "cell")
    if (after_code and not code) or #checks == 0 then
      table.insert(checks, pandoc.Blocks({}))
    end
    checks[#checks]:insert(block)
    after_code = code
  end
  return checks
end

local function without_tests(blocks)
  local kept, silent = pandoc.Blocks({}), pandoc.Blocks({})
  local function close(advice)
    if #silent > 0 then
      kept:extend(folded("Tests that print nothing" .. advice, silent))
      silent = pandoc.Blocks({})
    end
  end
  for _, check in ipairs(each_check(blocks)) do
    local headed = check:find_if(function(block) return block.t == "Header" end)
    if has_class(check, "cell") and not has_class(check, "cell-output") and not headed then
      silent:extend(check)
    else
      close(" (paste these too, to run what follows)")
      kept:extend(check)
    end
  end
  close("")
  return kept
end

local SECTIONS = {
  implementation = function(blocks)
    return folded("How the code does it (paste this too, to run what follows)", blocks)
  end,
  checks = without_tests,
}

function Pandoc(page)
  if not quarto.doc.is_format("html") then
    return nil
  end
  local blocks, section, treat = pandoc.Blocks({}), pandoc.Blocks({}), nil
  local function close()
    blocks:extend(treat and treat(section) or section)
    section = pandoc.Blocks({})
  end
  for _, block in ipairs(page.blocks) do
    if block.t == "Header" and block.level <= 2 then
      close()
      blocks:insert(block)
      treat = SECTIONS[block.identifier]
    else
      section:insert(block)
    end
  end
  close()
  page.blocks = blocks
  return page
end
