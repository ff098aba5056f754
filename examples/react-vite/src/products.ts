export interface Product {
  id: 'blanket' | 'scarf' | 'towel' | 'cushion';
  price: number;
  stock: number;
  weave: 'stripes' | 'checks' | 'chevron';
  colors: [string, string];
}

export const products: Product[] = [
  { id: 'blanket', price: 148, stock: 7, weave: 'checks', colors: ['#b4532a', '#f3e2c7'] },
  { id: 'scarf', price: 64, stock: 2, weave: 'chevron', colors: ['#27406b', '#c9d6e8'] },
  { id: 'towel', price: 22, stock: 31, weave: 'stripes', colors: ['#4f7157', '#eef0e2'] },
  { id: 'cushion', price: 56, stock: 1, weave: 'chevron', colors: ['#c8962c', '#faf0d7'] },
];
