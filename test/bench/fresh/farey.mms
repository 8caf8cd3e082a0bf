%% Walks the Stern-Brocot tree to count the reduced fractions between 0 and 1 with a bounded denominator.
Program farey;
var int: order, total, middle;

%% Visits the fractions strictly between a/b and c/d.
void module visit(int a, int b, int c, int d);
var int: top, bottom;
{
    top = a + c;
    bottom = b + d;
    if (bottom <= order) then {
        total = total + 1;
        if (3 * top > bottom & 2 * top < bottom) then {
            middle = middle + 1;
        }
        visit(a, b, top, bottom);
        visit(top, bottom, c, d);
    }
}

main() {
    read(order);
    total = 0;
    middle = 0;
    visit(0, 1, 1, 1);
    write("fractions:", total, "between a third and a half:", middle);
}
