// A disc of rock around an upright well. `gmsh -3 disc.geo` makes disc.msh, and with
// `-format msh22 -o disc-2.2.msh` the other.
SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, -1100, 0, 0, 100, 500};
Point(101) = {0, 0, -1000}; Point(102) = {0, 0, -1100}; Line(101) = {101, 102};
BooleanFragments{ Volume{1}; Curve{101}; Delete; }{}
well() = Curve In BoundingBox{-1, -1, -1101, 1, 1, -999};
rim() = Surface{:};
rim() -= {Surface In BoundingBox{-501, -501, -1001, 501, 501, -999},
          Surface In BoundingBox{-501, -501, -1101, 501, 501, -1099}};
Physical Curve("w0") = {well()};
Physical Surface("sides") = {rim()};
Physical Volume("rock") = {Volume{:}};
Field[1] = Distance; Field[1].CurvesList = {well()};
Field[2] = MathEval; Field[2].F = "35 + 0.25 * F1";
Background Field = 2;
