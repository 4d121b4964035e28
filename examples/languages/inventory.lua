#!/usr/bin/env lua
--[[ Keeps count of a shop's stock
     and prints what is running low. ]]
local LOW <const> = 0x0A
local stock = { bolts = 120, nuts = 7, ["wing nuts"] = 3 }

local function report(name, count)
  local share = count / LOW * 1e2 -- per cent of the threshold
  return ("%-12s %3d\t%.0f%% \u{26A0}"):format(name, count, share)
end

print [==[
Running low [[order soon]]:]==]
for name, count in pairs(stock) do
  if count < LOW and count ~= 0 then print(report(name, count) .. '!') end
end
