CREATE TABLE products (id integer PRIMARY KEY, views integer NOT NULL DEFAULT 0);

-- The code writes user_id, which a migration has since renamed.
CREATE TABLE product_viewers (userId integer NOT NULL, product_id integer NOT NULL);
