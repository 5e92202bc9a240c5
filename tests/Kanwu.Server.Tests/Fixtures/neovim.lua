-- Drives Neovim's own client: open, edit, apply the first quick fix, save. Prints what Neovim shows, with columns in bytes.
local function wait(condition)
  assert(vim.wait(100000, condition, 20), "the diagnostics did not come")
end

local function show(step)
  for _, found in ipairs(vim.diagnostic.get(0)) do
    local line = vim.fn.getline(found.lnum + 1)
    io.stdout:write(("%s: %d %d %s\n"):format(step, found.lnum, found.col, line:sub(found.col + 1, found.end_col)))
  end
end

local function run()
  vim.bo.filetype = "markdown"
  local command = vim.split(vim.env.KANWU_COMMAND .. "\nlsp", "\n")
  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ name = "kanwu", cmd = command, root_dir = vim.fn.getcwd() }))
  wait(function() return #vim.diagnostic.get(0) > 0 end)
  show("opened")

  local column = vim.diagnostic.get(0)[1].col
  vim.cmd("normal! 3GI🎉")
  wait(function() return #vim.diagnostic.get(0) > 0 and vim.diagnostic.get(0)[1].col ~= column end)
  show("edited")

  vim.api.nvim_win_set_cursor(0, { 3, vim.diagnostic.get(0)[1].col })
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.lsp.buf.code_action()
  wait(function() return #vim.diagnostic.get(0) == 0 end)
  io.stdout:write(("fixed: %d left\n"):format(#vim.diagnostic.get(0)))
  vim.cmd("silent write")
end

local succeeded, failure = pcall(run)
if not succeeded then io.stderr:write(failure) end
vim.cmd(succeeded and "quitall" or "cquit")
