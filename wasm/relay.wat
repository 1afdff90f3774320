;; Compiled rules import Go's memory, so Go cannot import them. It imports this relay, whose table is filled
;; as they are made. A JavaScript closure would do the same, at the cost of leaving WebAssembly.
(module
  (type $run (func (param i32) (result i32)))
  (type $entry (func (param i32 i32 i32 i32 i32 i32) (result i32)))
  ;; The last slot has the driver.
  (table (export "table") 129 funcref)
  (func (export "run") (type $run) (call_indirect (type $run) (local.get 0) (i32.const 128)))
  ;; A rule reaches a game's gradients through this. Node 20 never frees a module that imports the table itself.
  (func (export "relay") (type $entry)
    (call_indirect (type $entry)
      (local.get 0) (local.get 1) (local.get 2) (local.get 3) (local.get 4) (local.get 5) (local.get 5))))
