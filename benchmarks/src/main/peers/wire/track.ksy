meta:
  id: track
  endian: le
seq:
  - {id: device, type: u4}
  - {id: len_name, type: u1}
  - {id: name, type: str, size: len_name, encoding: UTF-8}
  - {id: num_fixes, type: u1}
  - {id: fixes, type: fix, repeat: expr, repeat-expr: num_fixes}
types:
  fix:
    seq:
      - {id: time, type: u4}
      - {id: lat, type: s4}
      - {id: lon, type: s4}
      - {id: speed, type: u2}
      - {id: num_sensors, type: u1}
      - {id: sensors, type: sensor, repeat: expr, repeat-expr: num_sensors}
  sensor:
    seq:
      - {id: id, type: u1}
      - {id: level, type: s2}
