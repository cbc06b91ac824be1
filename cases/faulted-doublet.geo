// A sandstone that dips east under a cap, cut by a normal fault between two wells.
// gmsh -3 faulted-doublet.geo makes faulted-doublet.msh. Lengths are in metres, and z is up.
SetFactory("OpenCASCADE");

far = 700;  // the cells' size away from the wells,
near = 70;  // and along them

// A slab whose top passes through the depth `top` at x = 0, and dips at 10 degrees.
Macro Layer
  slab = newv;
  Box(slab) = {-3000, -900, -top - 200, 6000, 1800, 200};
  Rotate {{0, 1, 0}, {0, 0, -top}, 10 * Pi / 180} { Volume{slab}; }
Return

// The fault's zone is 80 m wide, and dips east at 65 degrees.
Macro Side
  side = newv;
  Box(side) = {from, -1000, -5000, width, 2000, 7000};
  Rotate {{0, 1, 0}, {400, 0, -1600}, -25 * Pi / 180} { Volume{side}; }
Return

Box(1) = {-900, -900, -2200, 2600, 1800, 1100};
from = -3640; width = 4000; Call Side; top = 1400; Call Layer;
west() = BooleanIntersection{ Volume{slab}; Delete; }{ Volume{side}; Delete; };
from = 440; Call Side; top = 1480; Call Layer;
east() = BooleanIntersection{ Volume{slab}; Delete; }{ Volume{side}; Delete; };
from = 360; width = 80; Call Side;
sandstone() = BooleanIntersection{ Volume{west(), east()}; Delete; }{ Volume{1}; };
fault() = BooleanIntersection{ Volume{side}; Delete; }{ Volume{1}; };

// The open holes: the producer is upright, and the injector leans east.
p = newp;
Point(p) = {0, 0, -1300}; Point(p + 1) = {0, 0, -1680};
Point(p + 2) = {850, 0, -1550}; Point(p + 3) = {1000, 0, -1950};
c = newc;
Line(c) = {p, p + 1}; Line(c + 1) = {p + 2, p + 3};

// This makes the volumes share their surfaces, and embeds the wells in them.
BooleanFragments{ Volume{1, sandstone(), fault()}; Curve{c, c + 1}; Delete; }{}

producer() = Curve In BoundingBox{-1, -1, -1700, 1, 1, -1200};
injector() = Curve In BoundingBox{849, -1, -2000, 1001, 1, -1500};
Physical Curve("producer") = {producer()};
Physical Curve("injector") = {injector()};
Physical Volume("sandstone") = {sandstone()};
Physical Volume("fault") = {fault()};
shale() = Volume{:};
shale() -= {sandstone(), fault()};
Physical Volume("shale") = {shale()};
Physical Surface("ends") = {Surface In BoundingBox{-901, -901, -2201, -899, 901, -1099},
                            Surface In BoundingBox{1699, -901, -2201, 1701, 901, -1099}};

MeshSize{Point{:}} = far;
MeshSize{PointsOf{Curve{producer(), injector()};}} = near;
Field[1] = Distance; Field[1].CurvesList = {producer(), injector()};
Field[2] = MathEval; Field[2].F = Sprintf("%g + 0.6 * F1", near);
Background Field = 2;
