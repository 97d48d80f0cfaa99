"""The changes that must be atomic, as Lua. Each bears being sent twice."""

# A shelf accounts for a set of hashes `<home>:<id>` within a budget of bytes. Redis's own eviction
# stays off, because it cannot tell a result from a queued job.
_SHELF = """
local function unshelve(shelf, home, id)
  local size = redis.call('HGET', shelf .. '-sizes', id)
  if size then redis.call('DECRBY', shelf .. '-bytes', size) end
  redis.call('HDEL', shelf .. '-sizes', id)
  redis.call('ZREM', shelf .. '-expiry', id)
  redis.call('UNLINK', home .. ':' .. id, home .. ':' .. id .. ':more')
end

local function shelve(shelf, home, id, bytes, ttl, budget, fields)
  local time = redis.call('TIME')
  local now = time[1] + time[2] / 1e6
  local size = bytes + 600  -- what Redis spends on the keys and the index
  unshelve(shelf, home, id)
  while true do
    local oldest = redis.call('ZRANGE', shelf .. '-expiry', 0, 0, 'WITHSCORES')
    local used = tonumber(redis.call('GET', shelf .. '-bytes') or 0)
    if not oldest[1] or (tonumber(oldest[2]) > now and used + size <= tonumber(budget)) then
      break
    end
    unshelve(shelf, home, oldest[1])
  end
  redis.call('HSET', home .. ':' .. id, unpack(fields))
  redis.call('EXPIRE', home .. ':' .. id, ttl)
  redis.call('HSET', shelf .. '-sizes', id, size)
  redis.call('INCRBY', shelf .. '-bytes', size)
  redis.call('ZADD', shelf .. '-expiry', now + ttl, id)
end
"""

SHELVE = (
    _SHELF
    + """
local id, ttl, budget, body = unpack(ARGV)
shelve(KEYS[1], KEYS[1], id, #body, ttl, budget, {'body', body})
"""
)

# Stored records share the shelf's accounts, but none goes before its time.
_KEPT = (
    _SHELF
    + """
local shelf, id = KEYS[1], ARGV[1]
local record, content = shelf .. ':' .. id, shelf .. ':' .. id .. ':more'
local time = redis.call('TIME')
local now = time[1] + time[2] / 1e6
"""
)

# Puts a piece at its offset in a record that is to reach `goal` bytes, and renews its lifetime.
# A `format` makes the record. Returns {'done', 'absent', 'hole', 'differs' or 'full', its length}.
APPEND = (
    _KEPT
    + """
local piece, offset, goal, ttl, budget, format = ARGV[2], tonumber(ARGV[3]), unpack(ARGV, 4)
for _, old in ipairs(redis.call('ZRANGEBYSCORE', shelf .. '-expiry', 0, now - 1)) do
  unshelve(shelf, shelf, old)
end
local is_new, length = redis.call('EXISTS', record) == 0, redis.call('STRLEN', content)
if is_new and (format == '' or offset > 0) then return {'absent', 0} end
if offset > length then return {'hole', length} end
local known = math.min(length - offset, #piece)
if known > 0 and redis.call('GETRANGE', content, offset, offset + known - 1) ~= piece:sub(1, known)
then return {'differs', length} end

local overhead = is_new and 600 or 0
local wanted, added = math.max(goal - length, 0) + overhead, #piece - known + overhead
local used = tonumber(redis.call('GET', shelf .. '-bytes') or 0)
if wanted > 0 and used + wanted > tonumber(budget) then return {'full', length} end
if is_new then redis.call('HSET', record, 'format', format) end
if added > 0 then
  if format == '' then redis.call('HSET', record, 'has_grown', 1) end
  length = redis.call('APPEND', content, piece:sub(known + 1))
  redis.call('HINCRBY', shelf .. '-sizes', id, added)
  redis.call('INCRBY', shelf .. '-bytes', added)
end
redis.call('EXPIRE', record, ttl)
redis.call('EXPIRE', content, ttl)
redis.call('ZADD', shelf .. '-expiry', now + ttl, id)
return {'done', length}
"""
)

# The bytes stay for `grace` seconds, for the jobs that were accepted on them.
DISCARD = (
    _KEPT
    + """
local grace = tonumber(ARGV[2])
local is_spared = grace > 0 and redis.call('EXISTS', content) == 1
if is_spared then redis.call('RENAME', content, content .. '-spared') end
unshelve(shelf, shelf, id)
if is_spared then
  redis.call('RENAME', content .. '-spared', content)
  redis.call('EXPIRE', content, grace)
end
"""
)

# Checks that there is room for a job, and takes it. With no fields, the room is only booked, for as
# long as the upload's key lives. Returns 'admitted', 'booked', 'known', 'arriving' (another
# request is storing the same job), 'lapsed' (the booking did), or the name of the limit in the way.
ADMIT = """
local pending, outcome, unfinished, queued_bytes, bookings, uploads = unpack(KEYS)
local id, token, bytes, chunks, only_chunk, booking_s, most_jobs, most_bytes = unpack(ARGV)
local upload = uploads .. token
local function refuse(reason)
  redis.call('UNLINK', upload)
  return reason
end

local holder = redis.call('HGET', pending, 'token')
if holder == token then return 'admitted' end
if holder or redis.call('HGET', outcome, 'status') == 'succeeded' then return refuse('known') end
if redis.call('SCARD', unfinished) >= tonumber(most_jobs) then return refuse('max_queue_depth') end
if tonumber(bytes) > 0 then
  local taken = tonumber(redis.call('GET', queued_bytes) or 0)
  for _, booking in ipairs(redis.call('SMEMBERS', bookings)) do
    local its_id, its_token, its_bytes = string.match(booking, '(%w+) (%w+) (%d+)')
    if redis.call('EXISTS', uploads .. its_token) == 0 then
      redis.call('SREM', bookings, booking)
    elseif its_token ~= token then
      if its_id == id then return refuse('arriving') end
      taken = taken + its_bytes
    end
  end
  if taken + bytes > tonumber(most_bytes) then return refuse('max_queued_bytes') end
end

local booking = id .. ' ' .. token .. ' ' .. bytes
if #ARGV == 8 then
  redis.call('HSETNX', upload, '0', '')
  redis.call('EXPIRE', upload, booking_s)
  redis.call('SADD', bookings, booking)
  return 'booked'
end
if #only_chunk > 0 then redis.call('HSET', upload, '0', only_chunk) end
if redis.call('HLEN', upload) ~= tonumber(chunks) then return refuse('lapsed') end
redis.call('SREM', bookings, booking)
redis.call('PERSIST', upload)
redis.call('UNLINK', outcome)  -- an earlier failure
redis.call('HSET', pending, unpack(ARGV, 9))
redis.call('SADD', unfinished, id)
redis.call('INCRBY', queued_bytes, bytes)
return 'admitted'
"""

# Ends a pending job, unless it has ended already or `lease` is given and has been lost. Adds to
# counters. Returns 1 if it did.
FINISH = (
    _SHELF
    + """
local pending, shelf, home, upload, staged, unfinished, queued_bytes, counters, ended = unpack(KEYS)
local id, token, lease, format, status, size, ttl, budget, body = unpack(ARGV)
for i = 10, #ARGV, 2 do redis.call('HINCRBYFLOAT', counters, ARGV[i], ARGV[i + 1]) end
local job = redis.call('HMGET', pending, 'token', 'result_url', 'attempts', 'upload_bytes',
                       'lease', 'queue')
if job[1] ~= token or (lease ~= '' and job[5] ~= lease) then
  redis.call('UNLINK', staged)
  return 0
end
if shelf ~= home then unshelve(home, home, id) end  -- format 1 kept plots among the results
shelve(shelf, home, id, size, ttl, budget, {'format', format, 'status', status, 'size', size,
       'result_url', job[2], 'attempts', job[3], 'body', body})
if redis.call('EXISTS', staged) == 1 then
  redis.call('RENAME', staged, home .. ':' .. id .. ':more')
  redis.call('EXPIRE', home .. ':' .. id .. ':more', ttl)
end
redis.call('UNLINK', pending, upload)
redis.call('SREM', unfinished .. job[6], id)
redis.call('DECRBY', queued_bytes, job[4])
redis.call('PUBLISH', ended, id)
return 1
"""
)

# Leases run on a clock that only workers advance, by at most a quarter of a lease at a step. It
# stands still while Redis is paused, down or full, so an outage costs no one a lease.
_CLOCK = """
local function now(clock, lease_s)
  local time = redis.call('TIME')
  local wall = time[1] + time[2] / 1e6
  local last = redis.call('HMGET', clock, 'wall', 'now')
  local step = math.max(0, math.min(wall - (last[1] or wall), lease_s / 4))
  local advanced = (last[2] or 0) + step
  redis.call('HSET', clock, 'wall', wall, 'now', advanced)
  return advanced
end
"""

# Spends a ticket, and leases its job if that is waiting on this queue. Returns the job, or nothing.
BEGIN = (
    _CLOCK
    + """
local pending, clock, ticket, handed_out = unpack(KEYS)
local token, ticket_id, queue, lease, lease_s, format = unpack(ARGV)
redis.call('LREM', handed_out, 1, ticket_id)
redis.call('UNLINK', ticket)
local job = redis.call('HMGET', pending, 'token', 'format', 'status', 'queue', 'lease')
if job[1] ~= token then return {} end
if tonumber(job[2]) <= tonumber(format) and job[5] ~= lease then
  if job[3] ~= 'queued' or job[4] ~= queue then return {} end
  redis.call('HINCRBY', pending, 'attempts', 1)
  redis.call('HSET', pending, 'status', 'running', 'progress', 0, 'lease', lease,
             'lease_until', now(clock, lease_s) + lease_s)
end
return redis.call('HGETALL', pending)
"""
)

# Returns 1 if the lease is still held, and extends it.
RENEW = (
    _CLOCK
    + """
local pending, clock = unpack(KEYS)
local lease, lease_s, progress = unpack(ARGV)
if redis.call('HGET', pending, 'lease') ~= lease then return 0 end
redis.call('HSET', pending, 'progress', progress, 'lease_until', now(clock, lease_s) + lease_s)
return 1
"""
)

# Gives up a lease, sets fields, and leaves the job waiting on a queue. Returns 1 if it did.
RELEASE = """
local pending, unfinished = unpack(KEYS)
local id, lease, queue = unpack(ARGV)
local job = redis.call('HMGET', pending, 'lease', 'queue')
if job[1] ~= lease then return 0 end
redis.call('SMOVE', unfinished .. job[2], unfinished .. queue, id)
redis.call('HSET', pending, 'status', 'queued', 'progress', 0, 'lease', '', 'queue', queue,
           unpack(ARGV, 4))
return 1
"""

# Ends the leases that have run out. Returns {id, token} of each waiting job that has no ticket.
REAP = (
    _CLOCK
    + """
local unfinished, pendings, clock, waiting, handed_out, tickets = unpack(KEYS)
local time, format = now(clock, ARGV[1]), tonumber(ARGV[2])
local has_ticket, stranded = {}, {}
for _, token in ipairs(redis.call('LRANGE', waiting, 0, -1)) do has_ticket[token] = true end
for _, token in ipairs(redis.call('LRANGE', handed_out, 0, -1)) do
  if not has_ticket[token] then redis.call('UNLINK', tickets .. token) end
end
redis.call('UNLINK', handed_out)
for _, id in ipairs(redis.call('SMEMBERS', unfinished)) do
  local pending = pendings .. id
  local token, its_format, status, lease_until =
    unpack(redis.call('HMGET', pending, 'token', 'format', 'status', 'lease_until'))
  if token and tonumber(its_format) <= format then
    if status == 'running' and tonumber(lease_until or 0) <= time then
      status = 'queued'
      redis.call('HSET', pending, 'status', status, 'progress', 0, 'lease', '')
      redis.call('HINCRBY', pending, 'losses', 1)
    end
    if status == 'queued' and not has_ticket[token] then table.insert(stranded, {id, token}) end
  end
end
return stranded
"""
)
