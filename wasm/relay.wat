;; Go imports the kernel, and the kernel imports Go's memory, so neither can be made first.
;; Go imports this relay instead, whose table is filled afterwards. A JavaScript closure
;; would do the same, at the cost of leaving WebAssembly twice an iteration.
(module
  (type $step (func (param i32 i32 i32 i32)))
  (table (export "target") 1 funcref)
  (func (export "step") (type $step)
    (call_indirect (type $step) (local.get 0) (local.get 1) (local.get 2) (local.get 3) (i32.const 0))))
