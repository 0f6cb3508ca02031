CREATE TYPE order_status AS ENUM ('placed', 'paid', 'cancelled');

CREATE TABLE customers (
  id serial PRIMARY KEY,
  email text NOT NULL UNIQUE,
  credit integer NOT NULL DEFAULT 0
);

CREATE TABLE products (
  id serial PRIMARY KEY,
  title text NOT NULL,
  category text NOT NULL,
  price numeric(8, 2) NOT NULL,
  stock integer NOT NULL,
  retired_at timestamptz
);

CREATE TABLE orders (
  id serial PRIMARY KEY,
  customer_id integer NOT NULL REFERENCES customers,
  product_id integer NOT NULL REFERENCES products,
  quantity integer NOT NULL,
  status order_status NOT NULL DEFAULT 'placed'
);

CREATE TABLE cart_items (
  customer_id integer NOT NULL REFERENCES customers,
  product_id integer NOT NULL REFERENCES products,
  quantity integer NOT NULL,
  touched_at timestamptz NOT NULL,
  PRIMARY KEY (customer_id, product_id)
);
