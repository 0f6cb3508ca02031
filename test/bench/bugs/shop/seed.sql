-- Each condition of the shop has a row on its boundary, and one that only it leaves out.
INSERT INTO customers VALUES (1, 'ada@example.com', 50), (2, 'bo@example.com', 80), (3, 'cy@example.com', 10);

INSERT INTO products VALUES
  (1, 'Kettle', 'kitchen', 30.00, 1, NULL),
  (2, 'Mug', 'kitchen', 8.50, 9, NULL),
  (3, 'Pan', 'kitchen', 30.01, 4, NULL),
  (4, 'Lamp', 'home', 20.00, 7, NULL),
  (5, 'Sieve', 'kitchen', 25.00, 0, '2024-01-01Z'),
  (6, 'Whisk', 'kitchen', 12.25, 2, NULL);

INSERT INTO orders VALUES
  (11, 2, 4, 1, 'paid'),
  (12, 2, 3, 2, 'placed'),
  (13, 2, 1, 1, 'cancelled'),
  (14, 1, 4, 2, 'placed'),
  (15, 3, 6, 8, 'paid'),
  (16, 3, 2, 5, 'placed'),
  (17, 2, 6, 3, 'paid');

INSERT INTO cart_items VALUES
  (1, 2, 1, '2024-02-28Z'),
  (1, 3, 2, '2024-03-01Z'),
  (2, 3, 1, '2024-03-02Z'),
  (3, 1, 1, '2024-02-01Z');
