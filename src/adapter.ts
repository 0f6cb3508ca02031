export {
  type AdapterAnswer,
  type AdapterCall,
  type AdapterConnection,
  openConnection,
} from '@ts-sqlmock/drivers'
