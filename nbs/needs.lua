-- A check that a plain installation cannot run stands in a box that says what it needs.
local NEEDS = {
  { "needs-lifelines", "lifelines" },
  { "needs-repository", "the repository, and this notebook's folder as the working directory" },
}

function Div(cell)
  local needs = {}
  for _, need in ipairs(NEEDS) do
    if cell.classes:includes(need[1]) then
      table.insert(needs, need[2])
    end
  end
  if #needs > 0 then
    local title = "This check needs " .. table.concat(needs, " and ")
    return quarto.Callout({ type = "note", title = title, content = { cell } })
  end
end
