"""The changes that must be atomic, as Lua.

A shelf is a set of hashes `<shelf>:<id>` within a budget of bytes. Redis's own eviction stays off,
because it cannot tell a result from a queued job.
"""

_SHELF = """
local function unshelve(shelf, id)
  local size = redis.call('HGET', shelf .. '-sizes', id)
  if size then redis.call('DECRBY', shelf .. '-bytes', size) end
  redis.call('HDEL', shelf .. '-sizes', id)
  redis.call('ZREM', shelf .. '-expiry', id)
  redis.call('UNLINK', shelf .. ':' .. id, shelf .. ':' .. id .. ':more')
end

local function shelve(shelf, id, bytes, ttl, budget, fields)
  local time = redis.call('TIME')
  local now = time[1] + time[2] / 1e6
  local size = bytes + 600  -- what Redis spends on the keys and the index
  unshelve(shelf, id)
  while true do
    local oldest = redis.call('ZRANGE', shelf .. '-expiry', 0, 0, 'WITHSCORES')
    local used = tonumber(redis.call('GET', shelf .. '-bytes') or 0)
    if not oldest[1] or (tonumber(oldest[2]) > now and used + size <= tonumber(budget)) then
      break
    end
    unshelve(shelf, oldest[1])
  end
  redis.call('HSET', shelf .. ':' .. id, unpack(fields))
  redis.call('EXPIRE', shelf .. ':' .. id, ttl)
  redis.call('HSET', shelf .. '-sizes', id, size)
  redis.call('INCRBY', shelf .. '-bytes', size)
  redis.call('ZADD', shelf .. '-expiry', now + ttl, id)
end
"""

SHELVE = (
    _SHELF
    + """
local id, ttl, budget, body = unpack(ARGV)
shelve(KEYS[1], id, #body, ttl, budget, {'body', body})
"""
)

# Ends a pending job, unless it has ended already, and adds to counters. Returns 1 if it did.
FINISH = (
    _SHELF
    + """
local pending, shelf, upload, staged, done, unfinished, queued_bytes, counters = unpack(KEYS)
local id, token, format, status, size, ttl, budget, body = unpack(ARGV)
for i = 9, #ARGV, 2 do redis.call('HINCRBYFLOAT', counters, ARGV[i], ARGV[i + 1]) end
local job = redis.call('HMGET', pending, 'token', 'result_url', 'attempts', 'upload_bytes')
if job[1] ~= token then
  redis.call('UNLINK', staged)
  return 0
end
shelve(shelf, id, size, ttl, budget, {'format', format, 'status', status, 'size', size,
       'result_url', job[2], 'attempts', job[3], 'body', body})
if redis.call('EXISTS', staged) == 1 then
  redis.call('RENAME', staged, shelf .. ':' .. id .. ':more')
  redis.call('EXPIRE', shelf .. ':' .. id .. ':more', ttl)
end
redis.call('UNLINK', pending, upload)
redis.call('SREM', unfinished, id)
redis.call('DECRBY', queued_bytes, job[4])
redis.call('XADD', done, '*', 'status', status)
redis.call('EXPIRE', done, 10)
return 1
"""
)

# Sets fields of a pending job, unless it has ended. Returns 1 if it did.
UPDATE = """
if redis.call('HGET', KEYS[1], 'token') ~= ARGV[1] then return 0 end
redis.call('HSET', KEYS[1], unpack(ARGV, 2))
return 1
"""

# Returns a pending job as it was, and starts another try at it if it has one left.
BEGIN = """
local token, format, most_tries = unpack(ARGV)
local job = redis.call('HMGET', KEYS[1], 'token', 'format', 'attempts')
if job[1] ~= token then return {} end
local fields = redis.call('HGETALL', KEYS[1])
if tonumber(job[2]) <= tonumber(format) and tonumber(job[3]) < tonumber(most_tries) then
  redis.call('HSET', KEYS[1], 'status', 'running', 'progress', 0, 'attempts', job[3] + 1)
end
return fields
"""
