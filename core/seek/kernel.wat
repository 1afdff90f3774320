;; goKernel of kernel.go with f64x2 instructions: the same operations in the same order.
;; It works on Go's memory. A Go slice there takes 24 bytes: its address at 0, its length at 8.
(module
  (import "go" "memory" (memory 0))

  (func (export "step") (param $operands i32) (param $graph i32) (param $z i32) (param $previous i32)
    (local $mixed i32) (local $mixedEnd i32) (local $rowBytes i32)
    (local $i i32) (local $i4 i32) (local $i8 i32) (local $j i32) (local $blockEnd i32)
    (local $firstEdge i32) (local $edgeEnd i32) (local $e i32) (local $entryEnd i32)
    (local $mine i32) (local $next i32) (local $v i32) (local $heard i32) (local $column i32) (local $value i32)
    (local $self v128) (local $weight v128) (local $beta v128) (local $gradient f64)
    (local $own0 v128) (local $own1 v128) (local $own2 v128) (local $own3 v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)

    ;; operands: mixed 0, blocks 24, alpha 48, beta 72, start 96, column 120, value 144, constant 168
    ;; graph: Start 0, From 24, Weight 48, Self 72
    (local.set $mixed (i32.load (local.get $operands)))
    (local.set $rowBytes (i32.shl (i32.load offset=8 (local.get $operands)) (i32.const 3)))
    (local.set $mixedEnd (i32.add (local.get $mixed) (local.get $rowBytes)))
    (local.set $mine (local.get $z))
    (local.set $next (local.get $previous))
    (local.set $column (i32.load offset=120 (local.get $operands)))
    (local.set $value (i32.load offset=144 (local.get $operands)))

    (loop $agents
      (local.set $i4 (i32.shl (local.get $i) (i32.const 2)))
      (local.set $i8 (i32.shl (local.get $i) (i32.const 3)))
      (local.set $self (v128.load64_splat (i32.add (i32.load offset=72 (local.get $graph)) (local.get $i8))))
      (local.set $beta (v128.load64_splat (i32.add (i32.load offset=72 (local.get $operands)) (local.get $i8))))
      (local.set $firstEdge (local.get $edgeEnd))
      (local.set $edgeEnd (i32.load offset=4 (i32.add (i32.load (local.get $graph)) (local.get $i4))))
      (local.set $v (local.get $mixed))

      ;; Mix and momentum, eight columns at a time.
      (if (i32.eq (i32.sub (local.get $edgeEnd) (local.get $firstEdge)) (i32.const 1))
        ;; One sender, as on every cycle: its weight and row stay in registers.
        (then
          (local.set $weight (v128.load64_splat
            (i32.add (i32.load offset=48 (local.get $graph)) (i32.shl (local.get $firstEdge) (i32.const 3)))))
          (local.set $heard (i32.add (local.get $z) (i32.mul (local.get $rowBytes) (i32.load
            (i32.add (i32.load offset=24 (local.get $graph)) (i32.shl (local.get $firstEdge) (i32.const 2)))))))
          (loop $chunks
            (local.set $sum0 (f64x2.add (f64x2.mul (local.get $self) (local.tee $own0 (v128.load (local.get $mine))))
              (f64x2.mul (local.get $weight) (v128.load (local.get $heard)))))
            (local.set $sum1 (f64x2.add (f64x2.mul (local.get $self) (local.tee $own1 (v128.load offset=16 (local.get $mine))))
              (f64x2.mul (local.get $weight) (v128.load offset=16 (local.get $heard)))))
            (local.set $sum2 (f64x2.add (f64x2.mul (local.get $self) (local.tee $own2 (v128.load offset=32 (local.get $mine))))
              (f64x2.mul (local.get $weight) (v128.load offset=32 (local.get $heard)))))
            (local.set $sum3 (f64x2.add (f64x2.mul (local.get $self) (local.tee $own3 (v128.load offset=48 (local.get $mine))))
              (f64x2.mul (local.get $weight) (v128.load offset=48 (local.get $heard)))))
            (v128.store (local.get $v) (local.get $sum0))
            (v128.store offset=16 (local.get $v) (local.get $sum1))
            (v128.store offset=32 (local.get $v) (local.get $sum2))
            (v128.store offset=48 (local.get $v) (local.get $sum3))
            (v128.store (local.get $next) (f64x2.add (local.get $sum0)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own0) (v128.load (local.get $next))))))
            (v128.store offset=16 (local.get $next) (f64x2.add (local.get $sum1)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own1) (v128.load offset=16 (local.get $next))))))
            (v128.store offset=32 (local.get $next) (f64x2.add (local.get $sum2)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own2) (v128.load offset=32 (local.get $next))))))
            (v128.store offset=48 (local.get $next) (f64x2.add (local.get $sum3)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own3) (v128.load offset=48 (local.get $next))))))
            (local.set $heard (i32.add (local.get $heard) (i32.const 64)))
            (local.set $mine (i32.add (local.get $mine) (i32.const 64)))
            (local.set $next (i32.add (local.get $next) (i32.const 64)))
            (local.set $v (i32.add (local.get $v) (i32.const 64)))
            (br_if $chunks (i32.ne (local.get $v) (local.get $mixedEnd)))))
        (else
          (loop $chunks
            (local.set $sum0 (f64x2.mul (local.get $self) (local.tee $own0 (v128.load (local.get $mine)))))
            (local.set $sum1 (f64x2.mul (local.get $self) (local.tee $own1 (v128.load offset=16 (local.get $mine)))))
            (local.set $sum2 (f64x2.mul (local.get $self) (local.tee $own2 (v128.load offset=32 (local.get $mine)))))
            (local.set $sum3 (f64x2.mul (local.get $self) (local.tee $own3 (v128.load offset=48 (local.get $mine)))))
            (local.set $e (local.get $firstEdge))
            (if (i32.ne (local.get $e) (local.get $edgeEnd)) (then
              (loop $senders
                (local.set $weight (v128.load64_splat
                  (i32.add (i32.load offset=48 (local.get $graph)) (i32.shl (local.get $e) (i32.const 3)))))
                (local.set $heard (i32.add (i32.add (local.get $z) (i32.sub (local.get $v) (local.get $mixed)))
                  (i32.mul (local.get $rowBytes) (i32.load
                    (i32.add (i32.load offset=24 (local.get $graph)) (i32.shl (local.get $e) (i32.const 2)))))))
                (local.set $sum0 (f64x2.add (local.get $sum0) (f64x2.mul (local.get $weight) (v128.load (local.get $heard)))))
                (local.set $sum1 (f64x2.add (local.get $sum1) (f64x2.mul (local.get $weight) (v128.load offset=16 (local.get $heard)))))
                (local.set $sum2 (f64x2.add (local.get $sum2) (f64x2.mul (local.get $weight) (v128.load offset=32 (local.get $heard)))))
                (local.set $sum3 (f64x2.add (local.get $sum3) (f64x2.mul (local.get $weight) (v128.load offset=48 (local.get $heard)))))
                (br_if $senders (i32.ne (local.tee $e (i32.add (local.get $e) (i32.const 1))) (local.get $edgeEnd))))))
            (v128.store (local.get $v) (local.get $sum0))
            (v128.store offset=16 (local.get $v) (local.get $sum1))
            (v128.store offset=32 (local.get $v) (local.get $sum2))
            (v128.store offset=48 (local.get $v) (local.get $sum3))
            (v128.store (local.get $next) (f64x2.add (local.get $sum0)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own0) (v128.load (local.get $next))))))
            (v128.store offset=16 (local.get $next) (f64x2.add (local.get $sum1)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own1) (v128.load offset=16 (local.get $next))))))
            (v128.store offset=32 (local.get $next) (f64x2.add (local.get $sum2)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own2) (v128.load offset=32 (local.get $next))))))
            (v128.store offset=48 (local.get $next) (f64x2.add (local.get $sum3)
              (f64x2.mul (local.get $beta) (f64x2.sub (local.get $own3) (v128.load offset=48 (local.get $next))))))
            (local.set $mine (i32.add (local.get $mine) (i32.const 64)))
            (local.set $next (i32.add (local.get $next) (i32.const 64)))
            (local.set $v (i32.add (local.get $v) (i32.const 64)))
            (br_if $chunks (i32.ne (local.get $v) (local.get $mixedEnd))))))

      ;; The gradient step on the agent's own block. Rows of the Jacobian follow each other,
      ;; so $j, $column and $value only ever advance.
      (local.set $blockEnd (i32.load offset=4 (i32.add (i32.load offset=24 (local.get $operands)) (local.get $i4))))
      (loop $decisions
        (local.set $gradient (f64.load
          (i32.add (i32.load offset=168 (local.get $operands)) (i32.shl (local.get $j) (i32.const 3)))))
        (local.set $entryEnd (i32.add (i32.load offset=120 (local.get $operands)) (i32.shl (i32.load offset=4
          (i32.add (i32.load offset=96 (local.get $operands)) (i32.shl (local.get $j) (i32.const 2)))) (i32.const 2))))
        (if (i32.ne (local.get $column) (local.get $entryEnd)) (then
          (loop $entries
            (local.set $gradient (f64.add (local.get $gradient) (f64.mul (f64.load (local.get $value))
              (f64.load (i32.add (local.get $mixed) (i32.shl (i32.load (local.get $column)) (i32.const 3)))))))
            (local.set $value (i32.add (local.get $value) (i32.const 8)))
            (br_if $entries (i32.ne (local.tee $column (i32.add (local.get $column) (i32.const 4))) (local.get $entryEnd))))))
        (local.set $v (i32.add (i32.sub (local.get $next) (local.get $rowBytes)) (i32.shl (local.get $j) (i32.const 3))))
        (f64.store (local.get $v) (f64.sub (f64.load (local.get $v))
          (f64.mul (f64.load (i32.add (i32.load offset=48 (local.get $operands)) (local.get $i8))) (local.get $gradient))))
        (br_if $decisions (i32.ne (local.tee $j (i32.add (local.get $j) (i32.const 1))) (local.get $blockEnd))))

      (br_if $agents
        (i32.ne (local.tee $i (i32.add (local.get $i) (i32.const 1))) (i32.load offset=80 (local.get $graph)))))))
