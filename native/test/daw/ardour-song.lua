-- Builds and saves an Ardour song: the VST3, with a factory preset, on a track that plays a loop.
-- ardour7-lua ardour-song.lua FOLDER LOOP.wav FRAMES BPM BEATS-IN-A-BAR [NAME VALUE]...
local folder, loop = arg[1], arg[2]
local frames, bpm, beats = tonumber(arg[3]), tonumber(arg[4]), tonumber(arg[5])
local SOURCE_IDS, REGION_ID, RANGE_ID = { 900001, 900002 }, 900003, 900004

local function escaped(text)
  return (text:gsub('[&<>"]', function(c) return "&#" .. c:byte() .. ";" end))
end

-- Importing belongs to Ardour's window, so the loop is declared in the song's file instead.
local function declare_loop(path)
  local sources = ""
  for channel, id in ipairs(SOURCE_IDS) do
    sources = sources .. string.format(
      '<Source name="%s" type="audio" flags="" id="%d" channel="%d" origin="%s" gain="1"/>',
      escaped(loop), id, channel - 1, escaped(loop))
  end
  local region = string.format(
    '<Region name="loop" id="%d" type="audio" whole-file="1" external="1" opaque="1" start="0" '
      .. 'length="%d" position="0" channels="2" source-0="%d" source-1="%d"/>',
    REGION_ID, frames, SOURCE_IDS[1], SOURCE_IDS[2])
  local range = string.format(
    '<Location id="%d" name="session" start="0" end="%d" flags="IsSessionRange" locked="0"/>',
    RANGE_ID, frames)
  local file = assert(io.open(path))
  local xml = file:read("a")
  file:close()
  for tag, inside in pairs({ Sources = sources, Regions = region, Locations = range }) do
    xml = xml:gsub("<" .. tag .. "/>", function()
      return "<" .. tag .. ">" .. inside .. "</" .. tag .. ">"
    end)
  end
  assert(io.open(path, "w")):write(xml):close()
end

local function set_tempo()
  local map = Temporal.TempoMap.fetch_writable()
  map:set_tempo(Temporal.Tempo(bpm, bpm, 4), Temporal.timepos_t(0))
  map:set_meter(Temporal.Meter(beats, 4), Temporal.timepos_t(0))
  Temporal.TempoMap.update(map)
end

local function add_loop_track()
  local track = Session:new_audio_track(2, 2, nil, 1, "Drums", ARDOUR.PresentationInfo.max_order,
    ARDOUR.TrackMode.Normal, false):front()
  local whole = ARDOUR.RegionFactory.region_by_id(PBD.ID(tostring(REGION_ID)))
  local region = ARDOUR.RegionFactory.clone_region(whole, true, false)
  track:playlist():add_region(region, Temporal.timepos_t(0), 1, false)
  return track
end

local function set_parameter(insert, name, value)
  local plugin = insert:to_insert():plugin(0)
  for index = 0, plugin:parameter_count() - 1 do
    if plugin:parameter_label(index) == name then
      return assert(ARDOUR.LuaAPI.set_processor_param(insert, index, value))
    end
  end
  error("the plugin has no parameter " .. name)
end

assert(AudioEngine:set_backend("None (Dummy)", "", ""))
assert(create_session(folder, "song", 48000)):save_state("")
close_session()
declare_loop(folder .. "/song.ardour")
assert(load_session(folder, "song"))
set_tempo()
local track = add_loop_track()
local insert = ARDOUR.LuaAPI.new_plugin(Session, "MNML Granular", ARDOUR.PluginType.VST3, "")
assert(not insert:isnil(), "Ardour did not find the plugin")
assert(track:add_processor_by_index(insert, 0, nil, true) == 0)
-- Ardour holds its process lock meanwhile, so a plugin that calls back into it hangs it.
local preset = insert:to_insert():plugin(0):preset_by_label("Eighth Chop")
assert(preset and insert:to_insert():plugin(0):load_preset(preset), "Ardour did not load a preset")
preset = nil
for i = 6, #arg, 2 do
  set_parameter(insert, arg[i], tonumber(arg[i + 1]))
end
-- A few cycles take the values to the processor.
sleep(1)
Session:save_state("")
track, insert = nil, nil
collectgarbage()
close_session()
