"Floats in objects: a ring of masses joined by springs."

Object subclass: Mass [
    | x y vx vy |
    x: xValue y: yValue [ x := xValue. y := yValue. vx := vy := 0.0 ]
    x [ ^x ]
    y [ ^y ]
    pushX: dx y: dy [ vx := vx + dx. vy := vy + dy ]
    moveFor: time [ x := x + (vx * time). y := y + (vy * time) ]
    energy [ ^vx * vx + (vy * vy) ]

    pull: other [
        | dx dy length force |
        dx := other x - x.
        dy := other y - y.
        length := (dx * dx + (dy * dy)) sqrt.
        force := length - 1.0 / length * 0.01.
        self pushX: dx * force y: dy * force.
        other pushX: dx negated * force y: dy negated * force
    ]
]

Object subclass: Program [
    run [
        | masses |
        masses := (1 to: 100) collect: [:index | Mass new x: index * 1.1 y: index * index \\ 7 * 0.3].
        20000 timesRepeat: [
            1 to: masses size do: [:index | (masses at: index) pull: (masses at: index \\ masses size + 1)].
            masses do: [:each | each moveFor: 0.01]].
        ^((masses inject: 0.0 into: [:sum :each | sum + each energy]) * 1000) floor
    ]
]
