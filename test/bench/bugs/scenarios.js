// The tests that every contender has. Each calls `action` with `input`, and asserts what it `returns` or `throws`.
// A mock is given the `answers`, by verb and table. The real database must end as the seed does after `changes`.

const MARCH = new Date('2024-03-01Z')
const APRIL = new Date('2024-04-01Z')
const NO_PARENT = { error: 'foreignKeyViolation', code: '23503', message: 'foreign key constraint' }

export const SCENARIOS = [
  {
    action: 'searchProducts',
    input: { category: 'kitchen', maxPrice: 30, pageSize: 2 },
    returns: [
      { title: 'Kettle', price: 30 },
      { title: 'Whisk', price: 12.25 },
    ],
    answers: {
      'select products': [
        { id: 1, title: 'Kettle', price: '30.00' },
        { id: 6, title: 'Whisk', price: '12.25' },
      ],
    },
  },
  {
    action: 'orderHistory',
    input: { customer: 2 },
    returns: [
      { title: 'Whisk', quantity: 3 },
      { title: 'Pan', quantity: 2 },
      { title: 'Lamp', quantity: 1 },
    ],
    answers: {
      'select orders': [
        { id: 17, product_id: 6, quantity: 3, title: 'Whisk' },
        { id: 12, product_id: 3, quantity: 2, title: 'Pan' },
        { id: 11, product_id: 4, quantity: 1, title: 'Lamp' },
      ],
      'select products': [
        { id: 3, title: 'Pan' },
        { id: 4, title: 'Lamp' },
        { id: 6, title: 'Whisk' },
      ],
    },
  },
  {
    action: 'bestSellers',
    input: { minUnits: 3 },
    returns: [
      { product: 6, units: 11 },
      { product: 4, units: 3 },
      { product: 2, units: 5 },
    ],
    answers: {
      'select orders': [
        { product_id: 6, units: '11', _sum$quantity: 11 },
        { product_id: 4, units: '3', _sum$quantity: 3 },
        { product_id: 2, units: '5', _sum$quantity: 5 },
      ],
    },
  },
  {
    action: 'register',
    input: { email: 'di@example.com' },
    returns: { id: 100, credit: 0 },
    answers: { 'insert customers': [{ id: 100, email: 'di@example.com', credit: 0 }] },
    changes: `INSERT INTO customers VALUES (100, 'di@example.com', 0)`,
  },
  {
    action: 'register',
    input: { email: 'bo@example.com' },
    returns: 'taken',
    answers: { 'insert customers': { error: 'uniqueViolation', code: '23505', message: 'duplicate key' } },
  },
  {
    action: 'register',
    input: { email: null },
    throws: /null/,
    answers: { 'insert customers': { error: 'notNullViolation', code: '23502', message: 'null value' } },
  },
  {
    action: 'placeOrder',
    input: { customer: 2, product: 3, units: 4 },
    returns: 100,
    answers: { 'select products': [{ stock: 4 }], 'insert orders': [{ id: 100 }] },
    changes: `UPDATE products SET stock = 0 WHERE id = 3; INSERT INTO orders VALUES (100, 2, 3, 4, 'placed')`,
  },
  {
    action: 'placeOrder',
    input: { customer: 2, product: 3, units: 5 },
    throws: /^sold out/,
    answers: { 'select products': [{ stock: 4 }] },
  },
  {
    action: 'placeOrder',
    input: { customer: 99, product: 3, units: 1 },
    throws: /foreign key constraint/i,
    answers: {
      'select products': [{ stock: 4 }],
      'insert orders': NO_PARENT,
    },
  },
  {
    action: 'payOrder',
    input: { customer: 2, order: 12, amount: 80 },
    returns: 0,
    answers: { 'select customers': [{ id: 2, credit: 80 }] },
    changes: `UPDATE customers SET credit = 0 WHERE id = 2; UPDATE orders SET status = 'paid' WHERE id = 12`,
  },
  {
    action: 'payOrder',
    input: { customer: 2, order: 12, amount: 81 },
    throws: /^cannot afford it/,
    answers: { 'select customers': [{ id: 2, credit: 80 }] },
  },
  {
    action: 'payOrder',
    input: { customer: 2, order: 13, amount: 30 },
    throws: /^nothing to pay/,
    answers: { 'select customers': [{ id: 2, credit: 80 }], 'update orders': [] },
  },
  {
    action: 'putInCart',
    input: { customer: 2, product: 1, units: 3, now: APRIL },
    changes: `INSERT INTO cart_items VALUES (2, 1, 3, '2024-04-01Z')`,
  },
  {
    action: 'putInCart',
    input: { customer: 1, product: 3, units: 5, now: APRIL },
    changes: `UPDATE cart_items SET quantity = 5, touched_at = '2024-04-01Z' WHERE (customer_id, product_id) = (1, 3)`,
  },
  {
    action: 'putInCart',
    input: { customer: 1, product: 99, units: 5, now: APRIL },
    throws: /foreign key constraint/i,
    answers: { 'insert cart_items': NO_PARENT },
  },
  {
    action: 'purgeCarts',
    input: { before: MARCH },
    returns: 2,
    answers: { 'delete cart_items': [{}, {}] },
    changes: 'DELETE FROM cart_items WHERE (customer_id, product_id) IN ((1, 2), (3, 1))',
  },
]
