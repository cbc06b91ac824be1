// The smallest mesh with a zone, a boundary and a well. It is made as disc.geo's is.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, -200, 100, 100, 100};
Physical Curve("w0") = {1};
Physical Surface("sides") = {2};
Physical Volume("rock") = {1};
MeshSize{:} = 200;
